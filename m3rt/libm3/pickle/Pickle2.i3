INTERFACE Pickle2;
(* "Pickle", with a few additions. What has the same name there has the same
   contract, and either interface reads what the other writes. But the types
   and "Error" are distinct, and a special serves only the interface that it
   was registered with.

   "write16BitWidechar" has no effect: the format is the same for any size of
   WIDECHAR. *)

IMPORT Rd, Thread, Wr;

EXCEPTION Error(TEXT);

TYPE
  TypeCode = INTEGER;
  RefID = INTEGER;

  Writer <: WriterPublic;
  WriterPublic = OBJECT
                   wr: Wr.T;
                   write16BitWidechar := FALSE;
                 METHODS
                   write (r: REFANY) RAISES {Error, Wr.Failure, Thread.Alerted};
                   writeType (tc: TypeCode) RAISES {Wr.Failure, Thread.Alerted};
                   writeInt (i: INTEGER) RAISES {Wr.Failure, Thread.Alerted};
                 END;

  Reader <: ReaderPublic;
  ReaderPublic = OBJECT
                   rd: Rd.T;
                   level := 0;
                 METHODS
                   read (): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
                   readType (): TypeCode RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
                   readInt (): INTEGER RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
                   noteRef (ref: REFANY; id: RefID);
                 END;

  Special <: SpecialPublic;
  SpecialPublic = OBJECT
                    prev: SpecialPublic := NIL; (* the one that it replaced *)
                    sc: TypeCode;
                  METHODS
                    write (ref: REFANY; writer: Writer) RAISES {Error, Wr.Failure, Thread.Alerted};
                    read (reader: Reader; id: RefID): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
                  END;

CONST RefIDNull = FIRST(INTEGER); (* "noteRef" ignores it *)

PROCEDURE Write (wr: Wr.T; ref: REFANY; write16BitWidechar := FALSE) RAISES {Error, Wr.Failure, Thread.Alerted};
PROCEDURE Read (rd: Rd.T): REFANY RAISES {Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
(* As in "Pickle". *)

PROCEDURE NewReadRefID (reader: Reader): RefID;
(* A fresh id, under which a special can note a further reference that it
   makes. *)

PROCEDURE RefOfRefID (reader: Reader; ID: RefID): REFANY RAISES {Error};
(* The reference noted under "ID". Raise "Error" if there is none. *)

PROCEDURE RegisterSpecial (sp: Special);
PROCEDURE ReRegisterSpecial (sp: Special);
(* The second may replace a special, and sets "sp.prev" to it or to NIL. *)

PROCEDURE RegisterPseudoSpecial (sp: Special);
PROCEDURE ReRegisterPseudoSpecial (sp: Special);
(* Likewise for pseudo-pointers: misaligned bit patterns that unsafe code keeps
   in traced references. Without such a special they raise "Error". *)

END Pickle2.
