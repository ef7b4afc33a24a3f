INTERFACE NullWr;
(* Writers that count their characters and throw them away. They are not
   seekable. *)

IMPORT Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT METHODS init (): T END;

END NullWr.
