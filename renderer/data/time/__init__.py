"""Steps, periods and the window of time that a spec asks for."""
