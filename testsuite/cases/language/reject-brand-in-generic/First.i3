INTERFACE First = Box() END First.
