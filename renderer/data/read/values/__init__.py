"""Reading a column as text, numbers, times or lists."""
