layout 'layouts/main.groovy', pageTitle: 'Books', mainContent: contents {
    h1 'Books'
    div(class: 'cards') {
        books.each { name, book ->
            article {
                h2 { a href: escape(book.url), escape(name) }
                p class: 'quiet', escape(book.authors)
                p escape(book.summary)
            }
        }
    }
}
