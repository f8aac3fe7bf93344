allBuilds {
    siteSpec {
        siteTitle = 'Lantern'
    }

    globals {
        tagline = 'A small tool that shows what your programs are doing.'
        // What the links "Edit this page" start with.
        editUrl = 'https://example.org/lantern/edit/main'
    }

    markup {
        autoIndent = true
        autoNewLine = true
        useDoubleQuotes = true
    }
}
