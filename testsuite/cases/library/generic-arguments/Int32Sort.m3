MODULE Int32Sort = ArraySort (Int32) END Int32Sort.
