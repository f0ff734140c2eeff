TEXT_COLUMNS = ("text", "content")
