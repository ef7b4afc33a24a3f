INTERFACE TextBox = Box (Text) END TextBox.
