INTERFACE NullRd;
(* Seekable readers of an empty source. *)

IMPORT Rd;

TYPE
  T <: Public;
  Public = Rd.T OBJECT METHODS init (): T END;

END NullRd.
