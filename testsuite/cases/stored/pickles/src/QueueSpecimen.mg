GENERIC MODULE QueueSpecimen (Priority, PQ);

IMPORT Samples, Specimen;

<* FATAL PQ.Empty, PQ.NotInQueue *>

TYPE
  OwnOrder = PQ.Default OBJECT OVERRIDES pCompare := Compare END;
  Job = PQ.Elt OBJECT index: INTEGER END;
  Agenda = REF RECORD queue: PQ.T; jobs: ARRAY [0 .. Samples.LastStored] OF Job END;

PROCEDURE Compare (<* UNUSED *> queue: OwnOrder; READONLY a, b: Priority.T): [-1 .. 1] =
  BEGIN
    RETURN Priority.Compare(a, b)
  END Compare;

PROCEDURE NewJob (index: INTEGER): Job =
  BEGIN
    RETURN NEW(Job, priority := Priority.Nth(index), index := index)
  END NewJob;

PROCEDURE Make (): REFANY =
  VAR agenda := NEW(Agenda);
  BEGIN
    IF Priority.HasOrder THEN agenda.queue := NEW(PQ.Default).init() ELSE agenda.queue := NEW(OwnOrder).init() END;
    FOR i := LAST(agenda.jobs) TO 0 BY -1 DO
      agenda.jobs[i] := NewJob(i);
      agenda.queue.insert(agenda.jobs[i])
    END;
    RETURN agenda
  END Make;

PROCEDURE Check (copy: REFANY) =
  VAR agenda: Agenda := copy; queue := agenda.queue;
  BEGIN
    <* ASSERT queue.size() = NUMBER(agenda.jobs) AND queue.min() = agenda.jobs[0] *>
    queue.delete(agenda.jobs[1]);
    queue.change(agenda.jobs[0], Priority.Nth(LAST(Samples.Index)));
    FOR i := LAST(Samples.Index) - 1 TO NUMBER(agenda.jobs) BY -1 DO queue.insert(NewJob(i)) END;
    FOR i := 2 TO LAST(Samples.Index) - 1 DO <* ASSERT NARROW(queue.deleteMin(), Job).index = i *> END;
    <* ASSERT queue.deleteMin() = agenda.jobs[0] AND queue.size() = 0 *>
  END Check;

BEGIN
  Specimen.Register(Name, Make, Check)
END QueueSpecimen.
