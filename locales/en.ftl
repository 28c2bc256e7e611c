### English. Every other language has the same messages, with the same variables.

-language-name = English

## Lists and dates

list-next = { $before }, { $next }
list-last = { $before } and { $last }
date = { $day } { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    } { $year }
date-and-time = { $date }, { $time } UTC

## Words that many pages use

save = Save
cancel = Cancel
add = Add
remove = Remove
delete = Delete
edit = Edit
search = Search
copy = Copy
copied = Copied
none = None
log-in = Log in
log-out = Log out
# The name of a row's button for screen readers, such as "Remove wiki.example".
row-action = { $verb } { $what }

## Notices after an action. A page shows the one that its address names with ?done=.

done-saved = Saved.
done-removed = Removed.
