(* A CASE interpreter: a stack machine counts the primes below a limit by trial division. *)
MODULE Main;
IMPORT IO, Fmt;

TYPE
  Op = {Push, Load, Store, Add, Multiply, Remainder, Less, Jump, JumpIfZero, Halt};
  Instruction = RECORD op: Op; operand := 0 END;
  I = Instruction;

CONST
  Limit = 500000;

  (* The machine's variables. *)
  Candidate = 0; Divisor = 1; Count = 2;

  (* Places in the program. *)
  Outer = 2; Inner = 8; Divide = 19; Prime = 24; Next = 28; Done = 33;

  CountPrimes = ARRAY OF Instruction{
    I{Op.Push, 2}, I{Op.Store, Candidate},
    (* Outer *)
    I{Op.Load, Candidate}, I{Op.Push, Limit}, I{Op.Less}, I{Op.JumpIfZero, Done},
    I{Op.Push, 1}, I{Op.Store, Divisor},
    (* Inner *)
    I{Op.Load, Divisor}, I{Op.Push, 1}, I{Op.Add}, I{Op.Store, Divisor},
    I{Op.Load, Candidate}, I{Op.Load, Divisor}, I{Op.Load, Divisor}, I{Op.Multiply}, I{Op.Less},
    I{Op.JumpIfZero, Divide}, I{Op.Jump, Prime},
    (* Divide *)
    I{Op.Load, Candidate}, I{Op.Load, Divisor}, I{Op.Remainder}, I{Op.JumpIfZero, Next}, I{Op.Jump, Inner},
    (* Prime *)
    I{Op.Load, Count}, I{Op.Push, 1}, I{Op.Add}, I{Op.Store, Count},
    (* Next *)
    I{Op.Load, Candidate}, I{Op.Push, 1}, I{Op.Add}, I{Op.Store, Candidate}, I{Op.Jump, Outer},
    (* Done *)
    I{Op.Load, Count}, I{Op.Halt}};

PROCEDURE Run (READONLY code: ARRAY OF Instruction): INTEGER =
  VAR
    stack, variables := ARRAY [0 .. 15] OF INTEGER{0, ..};
    top := -1;
    pc  := 0;
  BEGIN
    LOOP
      WITH op = code[pc].op, operand = code[pc].operand DO
        INC(pc);
        CASE op OF
        | Op.Push       => INC(top); stack[top] := operand
        | Op.Load       => INC(top); stack[top] := variables[operand]
        | Op.Store      => variables[operand] := stack[top]; DEC(top)
        | Op.Add        => DEC(top); stack[top] := stack[top] + stack[top + 1]
        | Op.Multiply   => DEC(top); stack[top] := stack[top] * stack[top + 1]
        | Op.Remainder  => DEC(top); stack[top] := stack[top] MOD stack[top + 1]
        | Op.Less       => DEC(top); stack[top] := ORD(stack[top] < stack[top + 1])
        | Op.Jump       => pc := operand
        | Op.JumpIfZero => IF stack[top] = 0 THEN pc := operand END; DEC(top)
        | Op.Halt       => RETURN stack[top]
        END
      END
    END
  END Run;

BEGIN
  IO.Put("primes " & Fmt.Int(Run(CountPrimes)) & "\n")
END Main.
