"""The one place where input enters: files and frames in, tables out."""
