MODULE Main;

IMPORT IO, MProperty, Property, PropertyV, RuntimeError;

TYPE
  Base = OBJECT END;
  Derived = Base OBJECT extra: INTEGER END;

VAR
  number := NEW(REF INTEGER);
  derived := NEW(Derived);
  lazy := PropertyV.NullSet;

PROCEDURE Exercise (set: Property.Set) =
  BEGIN
    set.put(NEW(REF INTEGER));
    set.put(derived);
    set.put(number);
    <* ASSERT set.get(TYPECODE(REF INTEGER)) = number *>
    <* ASSERT set.get(TYPECODE(Base)) = NIL AND set.getSub(TYPECODE(Base)) = derived *>
    set.remove(TYPECODE(Base));
    <* ASSERT set.get(TYPECODE(Derived)) = derived *>
    set.removeSub(TYPECODE(Base));
    set.remove(TYPECODE(REF INTEGER));
    <* ASSERT set.get(TYPECODE(Derived)) = NIL AND set.get(TYPECODE(REF INTEGER)) = NIL *>
    TRY set.put(NIL) EXCEPT RuntimeError.E => IO.Put("NIL is no property\n") END
  END Exercise;

BEGIN
  Exercise(Property.New());
  Exercise(MProperty.New());

  PropertyV.Remove(lazy, TYPECODE(Base));
  PropertyV.RemoveSub(lazy, TYPECODE(Base));
  <* ASSERT lazy = NIL AND PropertyV.Get(lazy, TYPECODE(Base)) = NIL AND PropertyV.GetSub(lazy, TYPECODE(Base)) = NIL *>
  PropertyV.Put(lazy, derived);
  PropertyV.Put(lazy, number);
  <* ASSERT PropertyV.GetSub(lazy, TYPECODE(Base)) = derived AND PropertyV.Get(lazy, TYPECODE(number)) = number *>
  PropertyV.RemoveSub(lazy, TYPECODE(Base));
  PropertyV.Remove(lazy, TYPECODE(number));
  <* ASSERT PropertyV.Get(lazy, TYPECODE(Derived)) = NIL AND PropertyV.Get(lazy, TYPECODE(number)) = NIL *>
END Main.
