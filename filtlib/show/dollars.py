"""Which dollar signs in Markdown enclose mathematics."""

import re

# Pandoc's rule, under which "$5 or $10" is money: no space inside, and no digit behind.
MATHEMATICS = re.compile(
    r"(?<!\\)(?:\$\$(.+?)\$\$|\$(?!\s)([^$\n]+)(?<![\s\\])\$(?!\d))", re.DOTALL
)
