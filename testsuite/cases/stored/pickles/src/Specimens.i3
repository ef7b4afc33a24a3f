INTERFACE Specimens;
(* Each module that registers specimens exports this, and so runs before "Main". *)
END Specimens.
