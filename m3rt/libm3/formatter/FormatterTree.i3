INTERFACE FormatterTree;
(* What a formatter has been sent, as a tree, and how that is laid out. *)

IMPORT Formatter, Wr;

TYPE
  Node = BRANDED "FormatterTree.Node" OBJECT next: Node := NIL END;

  Chars = Node BRANDED OBJECT text: TEXT END;
  Blank = Node BRANDED OBJECT END;
  Tab = Node BRANDED OBJECT column: INTEGER; relative: BOOLEAN; space: CARDINAL END;
  NoAlign = Node BRANDED OBJECT END;

  BreakKind = {NonOptimal, OptimalBreak, OptimalNoBreak, Partial, United, Always};
  Break = Node BRANDED OBJECT kind: BreakKind; offset: INTEGER; freshLine: BOOLEAN END;

  Group = Node BRANDED OBJECT
            first, last: Node    := NIL;
            outer      : Group   := NIL;
            hasUnited  : BOOLEAN := FALSE; (* a child is a "United" break *)
            trials     : Trial   := NIL;
          END;
  Object = Group BRANDED OBJECT offset: INTEGER; width: CARDINAL END;
  Table = Group BRANDED OBJECT
            columns   : CARDINAL;
            tryOneLine: BOOLEAN;
            offset    : INTEGER;
            pred      : Formatter.AlignPred;
          END;

  Trial <: REFANY; (* what the layout has learned about a group *)

PROCEDURE Print (wr: Wr.T; root: Group; width: CARDINAL; VAR column: CARDINAL) RAISES {Wr.Failure};
(* Write "root" from "column" on, and update that. *)

END FormatterTree.
