#pragma once

#include "core/project/project.h"

#include <QWidget>

class QLineEdit;

namespace spindrift {

/// Makes a project. Throws `UsageError` if a file is there already.
[[nodiscard]] std::shared_ptr<Project> newProjectAt(const QString &path);

/// The field for the file of a new project. Until the user changes it, it proposes a free name that follows the site's.
class ProjectPlace : public QWidget
{
public:
    explicit ProjectPlace(QWidget *parent = nullptr);

    void proposeFor(const QString &siteName);
    [[nodiscard]] QString path() const;

private:
    QLineEdit *m_path;
};

} // namespace spindrift
