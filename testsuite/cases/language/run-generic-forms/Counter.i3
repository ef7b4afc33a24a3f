INTERFACE Counter = Counter() END Counter.
