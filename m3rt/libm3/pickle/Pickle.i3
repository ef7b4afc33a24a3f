INTERFACE Pickle;
(* A pickle is a data structure as a sequence of bytes, to be stored or sent to
   another program. Reading it gives a copy of all that the original reached
   through traced references, with the same sharing and the same cycles.

   The reading program must have each of the types, under any name. It may run
   on another target. Spell out the brands of types that you pickle.

   Texts and atoms keep their characters, and atoms stay unique. Untraced
   references and procedure values become NIL. A mutex or a condition comes
   back unused, and a thread cannot be written.

   Pickles that CM3 wrote cannot be read. *)

IMPORT Rd, Thread, Wr;

EXCEPTION Error(TEXT);

PROCEDURE Write (wr: Wr.T; ref: REFANY) RAISES {Error, Wr.Failure, Thread.Alerted};
(* Write the pickle of "ref", which may be NIL. No other thread may change the
   structure meanwhile. "wr" is not flushed. *)

PROCEDURE Read (rd: Rd.T): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
(* Read one pickle and no more. Raise "Rd.EndOfFile" if no byte is left. Raise
   "Error" if the pickle is truncated or damaged, or holds a type that this
   program lacks or a value that is too large for this target. *)

(* The rest is for those who change how values are pickled: for one pickle, by
   overriding a method of the writer and the reader, or for one type, with a
   special. Calls of "write" or "read" may nest 5000 deep through such code;
   deeper ones raise "Error". *)

TYPE
  TypeCode = INTEGER;
  RefID = INTEGER; (* numbers a reference within the pickle that is being read *)

  Writer <: WriterPublic;
  WriterPublic =
    OBJECT
      wr: Wr.T;
    METHODS
      write (r: REFANY) RAISES {Error, Wr.Failure, Thread.Alerted};
      (* "Write(wr, r)". A call made during another one instead adds "r" to the
         pickle in progress. An override sees every reference in the structure. *)

      writeType (tc: TypeCode) RAISES {Wr.Failure, Thread.Alerted};
      writeInt  (i: INTEGER) RAISES {Wr.Failure, Thread.Alerted};
      (* Add a traced type, or an integer, in a form that any program can read. *)
    END;

  Reader <: ReaderPublic;
  ReaderPublic =
    OBJECT
      rd   : Rd.T;
      level: INTEGER := 0; (* how many calls of "read" are in progress; read-only *)
    METHODS
      read     (): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
      readType (): TypeCode RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
      readInt  (): INTEGER RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
      (* Each takes what the matching method of the writer added. *)

      noteRef (ref: REFANY; id: RefID);
      (* A special that is reading "id" announces that it will return "ref". It
         must, before it reads anything that may lead back to "ref". *)
    END;
  (* A writer or a reader can serve for one pickle after another. *)

  Special <: SpecialPublic;
  SpecialPublic =
    OBJECT
      sc: TypeCode;
    METHODS
      write (ref: REFANY; writer: Writer) RAISES {Error, Wr.Failure, Thread.Alerted};
      read  (reader: Reader; id: RefID): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
    END;
  (* "write" gets each value of the type "sc" once. It may use "writer", or
     "writer.wr" directly, or call "Special.write", which writes a value in the
     ordinary way. "read" must mirror it step by step, and return a value that
     fits wherever the original stood. *)

PROCEDURE RegisterSpecial (sp: Special);
(* Use "sp" from now on for the type "sp.sc", and for its subtypes that have no
   nearer special. It is a checked runtime error if the type has one already.
   Register specials before other threads use pickles. *)

END Pickle.
