(* All brands in a program differ, however they are spelled and whether or not one unit sees both. *)
MODULE Main;
IMPORT Till;
TYPE Fine = BRANDED "coins" REF INTEGER; Same = Fine;
TYPE Coin = BRANDED "co" & "in" OBJECT END; (* ERROR? duplicate-brand *)
BEGIN
END Main.
