#pragma once

#include "core/error.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <sys/resource.h>

namespace penumbra::test {

/// Past either the system ends the program. Zero is no cap.
struct RunCaps {
    rlim_t megabytes = 0;
    rlim_t processorSeconds = 0;

    void impose() const {
#ifndef PENUMBRA_SANITIZED // which reserves terabytes
        if (megabytes > 0) {
            const rlimit memory{megabytes << 20U, megabytes << 20U};
            setrlimit(RLIMIT_DATA, &memory);
        }
#endif
        if (processorSeconds > 0) {
            const rlimit time{processorSeconds, processorSeconds};
            setrlimit(RLIMIT_CPU, &time);
        }
    }
};

/// The real program, with no display.
class ProgramRun {
public:
    /// Starts it. `variables` are NAME=VALUE.
    explicit ProgramRun(const QStringList& arguments, const QStringList& variables = {}, const RunCaps& caps = {}) {
        process_.setChildProcessModifier([caps] { caps.impose(); });
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        environment.insert("LC_ALL", "C.UTF-8");
        environment.remove("LANGUAGE");
        for (const QString& variable : variables) {
            environment.insert(variable.section('=', 0, 0), variable.section('=', 1));
        }
        process_.setProcessEnvironment(environment);
        process_.start(QCoreApplication::applicationDirPath() + "/../penumbra", arguments);
    }

    /// Waits for the end. A crash is -1.
    int status() {
        process_.waitForFinished(-1);
        const bool ran = process_.error() != QProcess::FailedToStart && process_.exitStatus() == QProcess::NormalExit;
        return ran ? process_.exitCode() : -1;
    }

    QString output() {
        status();
        return output_ += process_.readAllStandardOutput();
    }

    QString errors() {
        status();
        return errors_ += process_.readAllStandardError();
    }

    QJsonObject json() { return QJsonDocument::fromJson(output().toUtf8()).object(); }
    QProcess& process() { return process_; }

private:
    QProcess process_;
    QString output_;
    QString errors_;
};

} // namespace penumbra::test

#define VERIFY_DONE(run) QVERIFY2((run).status() == 0, qPrintable((run).errors()))

#define VERIFY_RUN_REFUSED(run, words)                                                                                 \
    QVERIFY2((run).status() == 2 && (run).errors().contains(words), qPrintable((run).errors()))
