en:
  live_search:
    empty: Nothing found
de:
  live_search:
    placeholder: Finden …
uk:
  live_search:
    pick_remove: Вилучити %{label}
