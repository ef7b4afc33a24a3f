(* Running out of memory can be caught and survived. Uncaught, it is
   reported, and what was written is not lost. *)
MODULE Main;

IMPORT Fmt, IO, RuntimeError;

TYPE List = REF RECORD next: List; payload: ARRAY [1 .. 100] OF CHAR END;

VAR lists: ARRAY [0 .. 999] OF List; sink: REFANY;

PROCEDURE Fill () =
  BEGIN
    FOR i := 0 TO LAST(INTEGER) DO
      WITH list = lists[i MOD NUMBER(lists)] DO
        list := NEW(List, next := list) (* TRAP out of memory: NEW needs *)
      END
    END
  END Fill;

(* Cutting every link leaves a stale word on the stack one node at most. *)
PROCEDURE Drop () =
  BEGIN
    FOR i := 0 TO LAST(lists) DO
      WHILE lists[i] # NIL DO
        VAR first := lists[i]; BEGIN lists[i] := first.next; first.next := NIL END
      END
    END
  END Drop;

BEGIN
  FOR round := 1 TO 3 DO
    TRY Fill() EXCEPT
      RuntimeError.E (kind) =>
        Drop();
        IO.Put(Fmt.Int(round) & " " & RuntimeError.Tag(kind) & "\n")
    END
  END;
  FOR i := 1 TO 20 DO sink := NIL; sink := NEW(REF ARRAY OF CHAR, 5000000) END;
  IO.Put("large objects fit again\n");
  Fill()
END Main.
