INTERFACE Samples;
(* Types of every shape that a pickle can hold, and values of them. *)

IMPORT Atom, Thread;

TYPE
  Color = {Red, Green, Blue};
  Digits = SET OF [0 .. 9];

  Scalars = REF RECORD
                  flag   : BOOLEAN;
                  color  : Color;
                  small  : [-3 .. 3];
                  count  : CARDINAL;
                  long   : [-5L .. 5000000000L];
                  wide   : WIDECHAR;
                  digits : Digits;
                  many   : SET OF [1 .. 70];
                  real   : REAL;
                  extent : EXTENDED;
                  address: ADDRESS;
                  action : PROCEDURE ();
                END;

  Packed = REF RECORD
                 color : BITS 2 FOR Color;
                 small : BITS 5 FOR [-3 .. 3];
                 none  : BITS 0 FOR [0 .. 0];
                 digits: BITS 13 FOR Digits;
                 colors: ARRAY [1 .. 5] OF BITS 4 FOR Color;
               END;

  Node = BRANDED "Samples.Node" OBJECT next: Node; name: TEXT; atom: Atom.T; any: REFANY METHODS rank (): INTEGER END;
  Leaf <: Node;
  Guarded = MUTEX OBJECT changed: Thread.Condition; node: Node END;

  Colors = REF ARRAY OF BITS 2 FOR Color;
  Grid = REF ARRAY OF ARRAY OF ARRAY OF RECORD color := Color.Green; node: Node END;
  Refs = REF ARRAY OF REFANY;
  Nothings = REF ARRAY OF ARRAY OF RECORD nodes: ARRAY [1 .. 0] OF Node END;
  EmptySets = REF ARRAY [1 .. 3] OF SET OF [1 .. 0]; (* An open array of them may rightly fill the heap. *)
  Large = REF ARRAY [1 .. 100000000] OF CHAR;

  Tree = UNION Empty | Tip(color: Color) | Fork(left, right: Tree) | Link(any: REFANY) END;
  Bush = Tree UNION Tip(color: Color) | Fork(left, right: Bush) END;
  Forest = REF RECORD trees: ARRAY [1 .. 2] OF Tree; bush: Bush END;

  (* Each of these has a special. The first writes its fields itself, and the second as usual. *)
  Custom = BRANDED "Samples.Custom" REF RECORD color: Color; name: TEXT; node: Node; any: REFANY END;
  Usual = BRANDED "Samples.Usual" REF RECORD any: REFANY END;

PROCEDURE All (): Refs;

END Samples.
