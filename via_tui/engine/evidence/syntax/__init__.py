"""The classes of words, the frames that they make around a word, and how rigidly it keeps to one."""
