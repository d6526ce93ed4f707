"""Transcripts and captions: their times, their cues, and whose words are whose."""
