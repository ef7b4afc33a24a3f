MODULE Engine EXPORTS Counter = Stepper() END Engine.
