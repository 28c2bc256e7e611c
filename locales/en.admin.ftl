done-member-deleted = The member was deleted.
done-lower-case = The group was made, with its name in lower case. Apps compare names letter for letter, so give them the name as it stands below.
done-vouched = The address is confirmed for this member.
done-taken-over = The address is confirmed for this member. Another account held it until now, and has been told.
done-readmitted = The member can choose a persona for this app afresh.
done-kept = The handle is reserved. An account has it already, and keeps it.
