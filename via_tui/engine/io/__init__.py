"""Files, archives, XML, spreadsheets, the cache on disk, and the limits on what is read."""
