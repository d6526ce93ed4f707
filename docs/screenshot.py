"""Make the README's picture from the real screen: python docs/screenshot.py"""

import asyncio
import os
import re
import shutil
import tempfile
from pathlib import Path

from via_tui.engine.io.files import bundled
from via_tui.tui.app import Launch, ViaApp


async def main(scratch: Path) -> None:
    sessions = shutil.copytree(bundled("sessions"), scratch / "sessions")
    themes = [("theme", "Ships=ship,boat"), ("theme", "Weather=storm,wind"), ("theme", "Money=money,bank")]
    refused = [("refuse use", f"bank {number}") for number in (2, 3)]  # They are of sand.
    app = ViaApp(Launch([sessions / "demo.txt"], options=themes + refused))
    async with app.run_test(size=(120, 32)) as pilot:
        while not app.main:
            await pilot.pause(0.1)
        while app.main.view.word_at_cursor() != "bank":
            await pilot.press("down")
        await pilot.pause(0.2)
        picture = re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)  # They fetch fonts.
        Path(__file__).with_suffix(".svg").write_text(picture, encoding="utf-8")


with tempfile.TemporaryDirectory() as folder:
    os.environ["VIA_DATA_DIR"] = folder
    asyncio.run(main(Path(folder)))
