INTERFACE Flags;
PROCEDURE Report (what: TEXT);
(* Print the flags that are set, and clear them. *)
END Flags.
