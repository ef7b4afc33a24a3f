INTERFACE Main;
(* The module that exports this interface is the main one. Its body runs
   last, and the program ends when that body does. *)
END Main.
