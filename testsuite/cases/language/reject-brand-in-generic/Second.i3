INTERFACE Second = Box() END Second.
