INTERFACE Glass;
END Glass.
