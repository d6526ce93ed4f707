"""The Latin, Greek and Cyrillic capitals and small letters, to put between the brackets of a pattern."""

CAPITALS = "A-ZÀ-ÖØ-ÞĂĄĆČĎĐĘĚĞİŁŃŇŐŒŘŚŞŠŢŤŮŰŸŹŻŽȘȚΆ-ΏΑ-ΩЀ-Я"
SMALL_LETTERS = "a-zß-öø-ÿăąćčďđęěğıłńňőœřśşšţťůűźżžșțά-ώа-џ"
