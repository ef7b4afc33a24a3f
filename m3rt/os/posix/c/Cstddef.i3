INTERFACE Cstddef;
(* C's types for sizes and distances. *)

TYPE
  size_t = INTEGER; (* unsigned: a "Word.T" *)
  ssize_t = INTEGER;
  ptrdiff_t = INTEGER;

END Cstddef.
