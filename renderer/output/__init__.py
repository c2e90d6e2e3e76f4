"""Writers, which know the scene and no kind."""
