allBuilds {
    siteSpec {
        siteTitle = 'Lantern'
    }

    globals {
        headline = 'See what your programs are doing'
        tagline = 'A small tool that shows where the time goes, with nothing to set up.'
        // What the links "Edit this page" start with.
        editUrl = 'https://example.org/lantern/edit/main'
    }

    markup {
        autoIndent = true
        autoNewLine = true
        useDoubleQuotes = true
    }
}
