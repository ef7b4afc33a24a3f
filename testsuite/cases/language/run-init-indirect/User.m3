MODULE User = Using(Zulu) END User.
