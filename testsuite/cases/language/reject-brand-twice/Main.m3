(* All brands in a program differ, however they are spelled and whether or not one unit sees both. *)
MODULE Main;
IMPORT Till; (* WARNING unused-name *)
<*UNUSED*> TYPE Fine = BRANDED "coins" REF INTEGER; Same = Fine;
<*UNUSED*> TYPE Coin = BRANDED "co" & "in" OBJECT END; (* ERROR? duplicate-brand *)
BEGIN
END Main.
