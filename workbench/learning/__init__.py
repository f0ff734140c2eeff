"""Learning while one works: the background learner, the queue, and their pane."""
