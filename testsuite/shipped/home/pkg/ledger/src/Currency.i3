INTERFACE Currency; CONST Name = "crowns"; END Currency.
