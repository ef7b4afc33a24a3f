INTERFACE IntBox = Box (Integer) END IntBox.
