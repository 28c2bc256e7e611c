done-forgotten = The site was forgotten. It keeps what it has already received.
paging = Pages
paging-newer = Newer
paging-older = Older
paging-previous = Previous
paging-next = Next
