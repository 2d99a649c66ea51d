ultimate-for-select:
  name: Ultimate for select
  advice: This life is still in its select period, so start in its own row. Only when that period ends do you move to the ultimate column.
  notes: reading
