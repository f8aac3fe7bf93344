build {
    siteSpec {
        siteTitle = 'Night Sky'
        baseUrl = 'https://night-sky.example'
    }

    globals {
        tagline = 'Four constellations to find with your own eyes, one for each northern season.'
        seasons = ['Winter', 'Spring', 'Summer', 'Autumn']
    }
}
