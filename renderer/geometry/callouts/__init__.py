"""Labels for circles: beside them where there is room, and otherwise on a leader line."""
