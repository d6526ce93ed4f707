"mind":
- "mind"
- "program"
