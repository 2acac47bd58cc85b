"""Makes the files in this folder, which no JavaScript library here can write.

Run it here, after: pip install pillow pillow-heif pikepdf
"""
import pikepdf
import pillow_heif
from PIL import Image, ImageDraw, ImageFont

pillow_heif.register_heif_opener()


def note(text):
    picture = Image.new("L", (800, 200), 255)
    ImageDraw.Draw(picture).text((40, 70), text, font=ImageFont.load_default(48))
    return picture


def bilevel(picture):
    return picture.point(lambda grey: 255 * (grey > 127)).convert("1")


first, second = note("Sample paper, first page"), note("Sample paper, second page")
first.convert("RGB").save("note.heic", quality=40)
first.save("note.webp", quality=40)
bilevel(first).save("one-bit.png")
first.convert("RGB").quantize(4).save("palette.png", bits=2)
bilevel(first).save("two-pages.tiff", compression="group4", save_all=True, append_images=[bilevel(second)])
bilevel(first.resize((800, 100))).save("fax.tiff", compression="group3", dpi=(204, 98))

pdf = pikepdf.new()
page = pdf.add_blank_page()
font = pikepdf.Dictionary(Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Helvetica)
page.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F=font))
page.Contents = pdf.make_stream(b"BT /F 12 Tf 50 700 Td (Sample paper, locked) Tj ET")
pdf.save("locked.pdf", encryption=pikepdf.Encryption(user="sésame", owner="sample owner"))
