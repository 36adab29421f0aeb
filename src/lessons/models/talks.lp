\ Which talks to attend. A row for
\ each pair that overlaps in time.

Maximize
  interest: 7 art + 6 biology
    + 5 chess + 4 dance

Subject To
  ab: art + biology <= 1
  ac: art + chess <= 1
  ad: art + dance <= 1
  bc: biology + chess <= 1
  bd: biology + dance <= 1
  cd: chess + dance <= 1

Binary
  art biology chess dance
End
