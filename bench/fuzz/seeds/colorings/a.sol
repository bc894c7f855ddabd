c status optimal
s col 2
b 2
l a b 1
l "\u001b" 2
