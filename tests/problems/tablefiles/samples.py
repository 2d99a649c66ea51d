"""Small files in the shapes that publishers use. The figures are made up."""

import io
import zipfile
from xml.sax.saxutils import escape

from problems.tablefiles import Options, column_name, read_tables

MALE = {60: 0.01, 61: 0.02, 62: 0.05}
FEMALE = {60: 0.005, 61: 0.01, 62: 0.04}

# Each holds exactly the rates of MALE.
ONE_TABLE = {
    "plain": "age,qx\n60,0.01\n61,0.02\n62,0.05\n",
    "bare pair": "60\t0.01\n61\t0.02\n62\t0.05",
    "bare lives": "60 100000\n61 99000\n62 97020\n63 92169",
    "bare lives with commas": "60 100,000\n61 99,000\n62 97,020\n63 92,169",
    "bare l and q": "60 100000 0.01\n61 99000 0.02\n62 97020 0.05",
    "lives with points": "Alter;lx\n60;100.000\n61;99.000\n62;97.020\n63;92.169",
    "per thousand": "x,1000 qx\n60,10\n61,20\n62,50",
    "per thousand, spaced": "Age lx dx 1000 qx\n60 100000 1000 10.00\n61 99000 1980 20.00\n"
    "62 97020 4851 50.00",
    "per thousand in the title": "Mortality rates per 1,000\nAge,Rate\n60,10\n61,20\n62,50",
    "unit in its own row": "Age,qx\n,per 1000\n60,10\n61,20\n62,50",
    "unit shown by l": "age,qx,lx\n60,10,100000\n61,20,99000\n62,50,97020",
    "percent signs": "Age,q (%)\n60,1%\n61,2%\n62,5%",
    "percent heading": "Age,qx %\n60,1\n61,2\n62,5",
    "deaths per thousand": "Age,Deaths per 1000,Expectation of life\n60,10,17\n61,20,16\n62,50,15",
    "dashes for units": "year,age,value\n-,-,-\n2020,60,0.01\n2020,61,0.02\n2020,62,0.05",
    "survival": "x,px\n60,0.99\n61,0.98\n62,0.95",
    "l and d": "x,l_x,d_x\n60,100000,1000\n61,99000,1980\n62,97020,4851",
    "capitals": "AGE,LX\n60,100000\n61,99000\n62,97020\n63,92169",
    "L before l": "x,L(x),l(x)\n60,99500,100000\n61,98010,99000\n62,94594,97020\n63,9,92169",
    "TeX": "| $x$ | $\\ell_x$ |\n|---|---|\n| 60 | 100000 |\n| 61 | 99000 |\n| 62 | 97020 |\n"
    "| 63 | 92169 |",
    "ages across": "x,60,61,62,63\nlx,100000,99000,97020,92169",
    "ages across, spaced": "A title\nAge  60    61    62\nqx   0.01  0.02  0.05",
    "descending": "age,q\n62,0.05\n61,0.02\n60,0.01",
    "age on the right": "qx,age\n0.01,60\n0.02,61\n0.05,62",
    "row numbers": '"","age","qx"\n"1",60,0.01\n"2",61,0.02\n"3",62,0.05',
    "printed by R": "  age   qx\n1  60 0.01\n2  61 0.02\n3  62 0.05",
    "two panels": "x,qx,x,qx\n60,0.01,62,0.05\n61,0.02,,",
    "two pages": "Table 1\nage,qx\n60,0.01\n61,0.02\n\nTable 1 (continued)\nage,qx\n62,0.05",
    "footnotes": "Life table, 2020\n\nAge,qx\n60,0.01\n\n61,0.02*\n62,0.05\n\n1,Provisional\n"
    "Source: office, 2021",
    "numbered columns": "Age,qx,lx,ex\n(1),(2),(3),(4)\n60,0.01,100000,20\n61,0.02,99000,19\n"
    "62,0.05,97020,18",
    "margin of error": "Age,m.e.(qx),qx\n60 years,0.001,0.01\n61 years,0.002,0.02\n"
    "62 years,0.003,0.05",
    "gap filled from l": "age,qx,lx\n60,0.01,100000\n61,..,99000\n62,0.05,97020",
    "blank ends": "age,qx\n59,\n60,0.01\n61,0.02\n62,0.05\n63,NA",
    "worded intervals": "Age interval,Proportion dying,Number living\n60-61,0.01,100000\n"
    "61-62,0.02,99000\n62-63,0.05,97020",
    "beside experience": "age,deaths,exposure,qx\n60,3,310,0.01\n61,7,290,0.02\n62,9,200,0.05",
}

# Each holds MALE, then FEMALE.
TWO_SEXES = {
    "columns": "Age,Male,Female\n60,0.01,0.005\n61,0.02,0.01\n62,0.05,0.04",
    "suffixes": "age,qx_m,qx_f\n60,0.01,0.005\n61,0.02,0.01\n62,0.05,0.04",
    "sexes under quantities": ",lx,,qx,\nAge,Males,Females,Males,Females\n"
    "60,100000,100000,0.01,0.005\n61,99000,99500,0.02,0.01\n62,97020,98505,0.05,0.04",
    "units row": "Table 1.9 Life Tables, Australia\n,Males,Males,Males,Females,Females,Females\n"
    "Age,lx,qx,Lx,lx,qx,Lx\nyears,no.,rate,no.,no.,rate,no.\n"
    "60,100000,0.01,99500,100000,0.005,99750\n61,99000,0.02,98010,99500,0.01,99002\n"
    "62,97020,0.05,94594,98505,0.04,96535\n© Commonwealth",
    "centred": ",,Males,,,Females,\nx,lx,qx,ex,lx,qx,ex\n60,100000,0.01,20,100000,0.005,23\n"
    "61,99000,0.02,19,99500,0.01,22\n62,97020,0.05,18,98505,0.04,21",
    "French": "Tableau 68 - Table de mortalité\nÂge x;Sexe masculin;;;Sexe féminin;;\n"
    ";Survivants S(x) à l'âge x;Quotient de mortalité Q(x, x+1) pour 100 000 survivants à l'âge x;"
    "Espérance de vie E(x);Survivants S(x) à l'âge x;"
    "Quotient de mortalité Q(x, x+1) pour 100 000 survivants à l'âge x;Espérance de vie E(x)\n"
    "60;100 000;1 000;20,1;100 000;500;23,1\n61;99 000;2 000;19,2;99 500;1 000;22,2\n"
    "62;97 020;5 000;18,3;98 505;4 000;21,3",
    "web page": "Exact age\tMale\tFemale\nDeath probability a\tNumber of lives b\tLife expectancy"
    "\tDeath probability a\tNumber of lives b\tLife expectancy\n"
    "60\t0.01\t100,000\t20.1\t0.005\t100,000\t23.1\n61\t0.02\t99,000\t19.1\t0.01\t99,500\t22.1\n"
    "62\t0.05\t97,020\t18.1\t0.04\t98,505\t21.1",
    "aligned": "           Males            Females\nAge      lx      qx       lx      qx\n"
    "---  ------  ------   ------  ------\n 60  100000  0.0100   100000  0.0050\n"
    " 61   99000  0.0200    99500  0.0100\n 62   97020  0.0500    98505  0.0400",
    "side by side": "Males,,,Females,\nage,qx,,age,qx\n60,0.01,,60,0.005\n61,0.02,,61,0.01\n"
    "62,0.05,,62,0.04",
    "sections": "age,qx\nMales\n60,0.01\n61,0.02\n62,0.05\nFemales\n60,0.005\n61,0.01\n62,0.04",
    "stacked": "Males\nage,qx\n60,0.01\n61,0.02\n62,0.05\n\nFemales\nage,qx\n60,0.005\n61,0.01\n"
    "62,0.04",
    "label printed once": "Sex,Age,qx\nMen,60,0.01\n,61,0.02\n,62,0.05\nWomen,60,0.005\n,61,0.01\n"
    ",62,0.04",
    "rows of sexes": "Age,60,61,62\nMale,0.01,0.02,0.05\nFemale,0.005,0.01,0.04",
    "long with serial numbers": "REF_DATE,GEO,Age group,Sex,Element,UOM,UOM_ID,VECTOR,COORDINATE,"
    "VALUE,STATUS,DECIMALS\n"
    + "".join(
        f"2020/2022,Canada,{x} years,{sex},{name},Number,223,v{x}{s}{e},1.{x}.{s}.{e},{value},"
        f"{'E' if x == 61 else ''},5\n"
        for x in MALE
        for s, (sex, rates) in enumerate([("Males", MALE), ("Females", FEMALE)])
        for e, (name, value) in enumerate(
            [
                ("Margin of error of the death probability (m.e.(qx))", 0.001),
                ("Death probability between age x and x+1 (qx)", rates[x]),
                ("Number of life years lived between age x and x+1 (Lx)", 99000),
                ("Life expectancy (in years) at age x (ex)", 20),
            ]
        )
    ),
    "long with codes": "DATAFLOW,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
    + "".join(
        f"X:Y(1.0),A,{name},{sex},Y{x},AT,2022,{value},{'p' if x == 62 else ''}\n"
        for sex, rates in [("M", MALE), ("F", FEMALE)]
        for x in MALE
        for name, value in [("DEATHRATE", 0.3), ("PROBDEATH", rates[x]), ("PYLIVED", 9)]
    ),
    "packed keys": "freq,indic_de,sex,age,geo\\TIME_PERIOD\t2021 \t2022 \n"
    + "".join(
        f"A,{name},{sex},Y{x},AT\t: \t{value} e\n"
        for sex, rates in [("M", MALE), ("F", FEMALE)]
        for x in MALE
        for name, value in [("LIFEXP", 20.5), ("PROBDEATH", rates[x])]
    ),
}

ABRIDGED = {
    "indicator rows": ",,2019\nIndicator,Age Group,Both sexes\n"
    + "".join(
        f"{name},{age},{value}\n"
        for name, values in [
            ("nMx - age-specific death rate between ages x and x+n", [0.021, 0.002, 0.001, 0.1]),
            ("nqx - probability of dying between ages x and x+n", [0.02, 0.01, 0.005, 1]),
            ("lx - number of people left alive at age x", [100000, 98000, 97020, 96535]),
        ]
        for age, value in zip(
            ["<1 year", "1-4 years", "5-9 years", "10+ years"], values, strict=True
        )
    ),
    "start and span": "LocID,Location,Time,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan,mx,qx\n"
    "4,Utopia,2020,Total,0,0,1,0.021,0.02\n4,Utopia,2020,Total,1-4,1,4,0.002,0.01\n"
    "4,Utopia,2020,Total,5-9,5,5,0.001,0.005\n4,Utopia,2020,Total,10+,10,-1,0.1,1",
    "bare starts": 'Age (x),Age interval (n),"Central death rate m(x,n)",'
    '"Probability of dying q(x,n)"\n0,1,0.021,0.02\n1,4,0.002,0.01\n5,5,0.001,0.005\n10,,0.1,1',
    "shared ends": "Age,nqx\n0–1,0.02\n1–5,0.01\n5–10,0.005\n10 and over,1",
}

# Selected at 50: 0.01, 0.02, then ultimate 0.03 at 52. At 51: 0.015, 0.025, then 0.04 at 53.
SELECT = {
    "textbook": "x,q[x],q[x]+1,qx+2,x+2\n50,0.01,0.02,0.03,52\n51,0.015,0.025,0.04,53",
    "TeX, per cent": "[x]  100q_{[x]}  100q_{[x]+1}  100q_{x+2}\n[50]  1  2  3\n[51]  1.5  2.5  4",
    "by attained age": "x,q[x],q[x-1]+1,qx\n50,0.01,,\n51,0.015,0.02,\n52,,0.025,0.03\n53,,,0.04",
    "durations": "Rates per 1000\n,Duration,,,\nIssue Age,1,2,Ult.,Att. Age\n50,10,20,30,52\n"
    "51,15,25,40,53",
    "durations under qx": ",qx,,\nIssue age,0,1,Ultimate\n50,0.01,0.02,0.03\n51,0.015,0.025,0.04",
    "long": "issue age,duration,qx\n50,1,0.01\n50,2,0.02\n50,Ultimate,0.03\n51,1,0.015\n"
    "51,2,0.025\n51,Ultimate,0.04",
    "export": "Table Name:,Made up\nContent Type:,Insured Lives Mortality\n\nTable # ,1\n"
    'Scaling Factor:,0\n"Row, Column (if applicable)->id:",Age,Duration\n\nRow\\Column,1,2\n'
    "50,0.01,0.02\n51,0.015,0.025\n\nTable # ,2\n"
    '"Row, Column (if applicable)->id:",Age\n\nRow\\Column,1,\n52,0.03,\n53,0.04,',
}


def xtbml(content, *tables, scaling=0):
    """Each table maps an age to a rate, or to a mapping by duration or year."""

    def ys(values):
        return "<Axis>" + "".join(f'<Y t="{t}">{v}</Y>\n' for t, v in values.items()) + "</Axis>"

    text = f"<XTbML><TableName>Made up</TableName><ContentType>{content}</ContentType>\n"
    for table in tables:
        nested = isinstance(next(iter(table.values())), dict)
        axes = '<AxisDef id="Age"/>' + '<AxisDef id="Duration"/>' * nested
        rows = (f'<Axis t="{x}">{ys(row)}</Axis>' for x, row in table.items())
        values = "".join(rows) if nested else ys(table)
        text += f"<Table><ScalingFactor>{scaling}</ScalingFactor>{axes}<Values>{values}</Values>"
        text += "</Table>"
    return text + "</XTbML>"


def xlsx(**sheets):
    """A workbook. A sheet is a list of rows, or the XML of its rows."""

    def cell(value, place):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return f'<c r="{place}"><v>{value}</v></c>'

    def body(rows):
        text = ""
        for r, row in enumerate(rows, start=1):
            cells = "".join(cell(value, f"{column_name(c)}{r}") for c, value in enumerate(row))
            text += f'<row r="{r}">{cells}</row>'
        return text

    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        listed = links = ""
        for n, (name, rows) in enumerate(sheets.items(), start=1):
            listed += f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>'
            links += (
                f'<Relationship Id="r{n}" Type="{kind}/worksheet" Target="worksheets/s{n}.xml"/>'
            )
            data = rows if isinstance(rows, str) else body(rows)
            archive.writestr(
                f"xl/worksheets/s{n}.xml", f"<worksheet><sheetData>{data}</sheetData></worksheet>"
            )
        archive.writestr(
            "xl/workbook.xml", f'<workbook xmlns:r="{kind}"><sheets>{listed}</sheets></workbook>'
        )
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        archive.writestr(
            "_rels/.rels",
            f'<Relationships><Relationship Id="r" Type="{kind}/officeDocument" '
            'Target="xl/workbook.xml"/></Relationships>',
        )
    return file.getvalue()


def tables_in(data, **options):
    reading = read_tables(data, Options(**options))
    assert (reading.refusals, reading.questions) == ((), ())
    return reading.tables


def only_table(data, **options):
    (table,) = tables_in(data, **options)
    return table
